package p; public class C { class In{} }
