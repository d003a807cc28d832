package shop;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class CartTest {
    private final Cart cart = new Cart();

    @Test
    public void anEmptyCartCostsNothing() {
        assertEquals(0, cart.total());
    }

    @Test
    public void aSmallOrderPaysShipping() {
        cart.add(1200);
        assertEquals(1690, cart.total());
    }

    @Test
    public void aLargeOrderShipsFree() {
        cart.add(5000);
        assertEquals(5000, cart.total());
    }
}
