package org.shop;
