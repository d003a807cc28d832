package org.shop.input.sax;
