.class Hen
.super Egg
