import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A few lines on jsoup: parses a page and selects its links. */
public class Soup {
    public static void main(String[] args) {
        Document page = Jsoup.parse("<title>Links</title><p>See <a href='/a'>one</a> &amp; <a href='/b'>two</a>.");
        System.out.println(page.title());
        for (Element link : page.select("p > a[href]")) System.out.println(link.attr("href") + " " + link.text());
    }
}
