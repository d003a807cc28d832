<project>text</project>
