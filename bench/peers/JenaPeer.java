import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.shex.Shex;
import org.apache.jena.shex.ShexSchema;
import org.apache.jena.shex.ShexValidator;

/** usage: JenaPeer SCHEMA PAIRS DATA. Validates the pairs of a TSV file. */
public final class JenaPeer {
  private static Node iri(String bracketed) {
    return NodeFactory.createURI(bracketed.substring(1, bracketed.length() - 1));
  }

  public static void main(String[] arguments) throws IOException {
    Graph data = RDFDataMgr.loadGraph(arguments[2]);
    ShexSchema schema = Shex.readSchema(arguments[0]);
    StringBuilder out = new StringBuilder();
    for (String row : Files.readAllLines(Path.of(arguments[1]))) {
      String[] pair = row.split("\t");
      boolean conforms =
          ShexValidator.get().validate(data, schema, iri(pair[1]), iri(pair[0])).conforms();
      out.append(pair[0] + "\t" + pair[1] + (conforms ? "\tconformant\n" : "\tnonconformant\n"));
    }
    System.out.print(out);
  }
}
