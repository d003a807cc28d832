<a xmlns="urn:n">1</a>
