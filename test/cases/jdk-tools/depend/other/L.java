package q; public class L {}
