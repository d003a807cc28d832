<a>c</a>
