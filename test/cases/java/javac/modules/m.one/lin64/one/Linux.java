package one; public class Linux {}
