a/q.java
