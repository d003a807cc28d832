package shop;

/** Prints the total for the prices on the command line. */
public class Main {
    public static void main(String[] args) {
        Cart cart = new Cart();
        for (String price : args) {
            cart.add(Integer.parseInt(price));
        }
        System.out.println("Total: " + cart.total() + " cents");
    }
}
