package p;

interface HiddenFace {}
