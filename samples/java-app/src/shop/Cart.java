package shop;

import java.util.ArrayList;
import java.util.List;

/** A shopping cart. Prices are in cents. */
public class Cart {
    private static final int SHIPPING = 490;
    private static final int FREE_SHIPPING_FROM = 5000;

    private final List<Integer> prices = new ArrayList<>();

    public void add(int price) {
        prices.add(price);
    }

    /** What the customer pays, with shipping. */
    public int total() {
        int goods = prices.stream().mapToInt(Integer::intValue).sum();
        return prices.isEmpty() || goods >= FREE_SHIPPING_FROM ? goods : goods + SHIPPING;
    }
}
