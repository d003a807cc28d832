public class Init { static { if (true) throw Probe.quiet(new IllegalStateException("init")); } public static void main(String[] args) {} }
