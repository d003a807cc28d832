<a>größe</a>
