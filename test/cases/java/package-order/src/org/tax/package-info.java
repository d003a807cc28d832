package org.tax;
