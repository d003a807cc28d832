package one; public class One {}
