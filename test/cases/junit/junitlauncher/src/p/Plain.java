package p;

public class Plain {}
