package stored;

import java.io.Serializable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A user's class, of which a sample fills one field. Each release adds fields for its types. */
public class Holder implements Serializable {
  private static final long serialVersionUID = 1;

  /** Marks a field that is given only the samples that name it. The rest hold strings. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Reserved {}

  public Object object;
  public Collection<String> collection;
  public List<String> list;
  public Set<String> set;
  public Map<String, String> map;
}
