class Needs { Probe probe; }
