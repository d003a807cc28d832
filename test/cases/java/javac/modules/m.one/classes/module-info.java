module m.one { exports one; }
