package io.tailback.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Reports in headless Chromium. Without it on the PATH they are skipped, unless tailback.browser.required is set. */
class ReportBrowserIT {
    /** Counts, for each plot, the pixels in a strong colour: axes and grids are grey, so these are its data. */
    private static final String COLOURED_PIXELS = """
            return [...document.querySelectorAll('figure .plot')].map(plot => {
              const canvas = plot.querySelector('canvas');
              const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
              copy.drawImage(canvas, 0, 0);
              const rgba = copy.getImageData(0, 0, canvas.width, canvas.height).data;
              let count = 0;
              for (let i = 0; i < rgba.length; i += 4) count += rgba[i + 3] > 100 && Math.abs(rgba[i] - rgba[i + 2]) > 40;
              return count;
            });""";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;
    private static int pages;

    @BeforeAll
    static void start() {
        Optional<Path> chromium = Shell.find("chromium", "chromium-browser", "google-chrome");
        Optional<Path> driver = Shell.find("chromedriver");
        assumeTrue(
                Boolean.getBoolean("tailback.browser.required") || (chromium.isPresent() && driver.isPresent()),
                "chromium or chromedriver is not on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost");
        if (!System.getProperty("os.name").startsWith("Windows") && new UnixSystem().getUid() == 0) {
            // Chromium does not start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow().toFile())
                        .build(),
                options);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Cli.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsDrawnAndFitsAPhone(Path example) {
        open(360, "", "solve", example);
        assertEquals(true, browser.executeScript("return document.documentElement.scrollWidth <= 360"));
    }

    @Test
    void pickingAnIntervalRedrawsItsDistribution() {
        open(1200, "", "peak", Cli.example("j2p4.csv"), "--storage", "500m", "--compare");
        assertEquals(
                "07:54", browser.findElement(By.cssSelector("option:checked")).getText());
        String picture =
                "return document.querySelector('select').closest('figure').querySelector('canvas').toDataURL()";
        Object before = browser.executeScript(picture);
        browser.findElement(By.cssSelector("option")).click();
        assertNotEquals(before, browser.executeScript(picture));
        assertDrawnQuietly();
    }

    @Test
    void aSweepIsDrawn() {
        open(1200, "", "peak", Cli.example("j2p4.csv"), "--sweep", "capacity=800:1000:50");
        assertTrue(
                browser.findElement(By.className("answer")).getText().startsWith("As capacity goes from 800 to 1000"));
    }

    @Test
    void usersTextStaysText() {
        String text = "</script><!--<b id=mine>&amp; 'é";
        open(
                1200,
                "{\"model\":\"peak\",\"title\":\"" + text + "\",\"slices\":[{\"label\":\"" + text
                        + "\",\"duration\":9,\"arrivalRate\":1,\"capacity\":2}]}",
                "solve",
                "-");
        assertEquals(text, browser.findElement(By.tagName("h1")).getText());
        assertEquals(text, browser.findElement(By.tagName("option")).getText());
        assertEquals(List.of(), browser.findElements(By.id("mine")));
    }

    private static void open(int width, String input, Object... command) {
        Path page = folder.resolve("page" + pages++ + ".html");
        Cli.withInput(
                        input,
                        Stream.concat(Stream.of(command), Stream.of("--report", page))
                                .toArray())
                .text();
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        log("performance");
        browser.get(page.toUri().toString());
        List<String> requests = log("performance").stream()
                .map(Cli::parse)
                .filter(event -> event.at("/message/method").asText().equals("Network.requestWillBeSent"))
                .map(event -> event.at("/message/params/request/url"))
                .map(JsonNode::asText)
                .filter(url -> !url.startsWith("data:"))
                .toList();
        assertEquals(List.of(page.toUri().toString()), requests);
        assertDrawnQuietly();
    }

    private static void assertDrawnQuietly() {
        assertFalse(browser.findElements(By.tagName("figure")).isEmpty());
        for (Object pixels : (List<?>) browser.executeScript(COLOURED_PIXELS)) {
            assertTrue((Long) pixels > 10, "a plot is empty");
        }
        assertEquals(List.of(), log("browser"));
    }

    private static List<String> log(String kind) {
        return browser.manage().logs().get(kind).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }
}
