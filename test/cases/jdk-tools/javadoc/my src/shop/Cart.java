package shop;

/**
 * A cart.
 *
 * @todo count the items
 */
public interface Cart {}
