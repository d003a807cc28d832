<a>b</a>
