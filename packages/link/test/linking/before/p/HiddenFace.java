package p;

public interface HiddenFace {}
