package p;

public class Child extends Base {
  void hidden() {}
}
