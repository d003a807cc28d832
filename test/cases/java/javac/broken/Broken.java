public class Broken {
	int count = "many";
    Missing missing;
}
