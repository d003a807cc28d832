package two; public class Two extends one.One {}
