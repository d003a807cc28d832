<application/>
