package tax; public class Rate { shop.Item item; public native void f(); }
