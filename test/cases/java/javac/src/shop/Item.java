package shop; public class Item { String name = "é"; }
