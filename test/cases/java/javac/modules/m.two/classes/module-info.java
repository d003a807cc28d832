module m.two { requires m.one; }
