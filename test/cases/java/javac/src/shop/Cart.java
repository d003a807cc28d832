package shop; public class Cart { Item item; class Line {} }
