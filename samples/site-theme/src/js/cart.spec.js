export const emptyCartTotal = 0;
