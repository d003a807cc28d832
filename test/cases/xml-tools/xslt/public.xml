<!DOCTYPE a PUBLIC "-//Shop//A" "absent.dtd"><a>&name;</a>
