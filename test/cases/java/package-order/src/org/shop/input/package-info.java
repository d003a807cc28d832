package org.shop.input;
