package org.shop.output;
