import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import {
  av1spec,
  findTool,
  fixture,
  fixtureBytes,
  ivfFrames,
  ivfOf,
  md5,
  mustRun,
  needing,
} from "../../support/index.js";
import { specDirectory, specText, temporaryFolder, tool } from "../../support/index.js";
import { inspect } from "./served.js";

needing(tool("chromium"), tool("aomdec"), tool("ffmpeg"), specText).describe("the inspector in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await chromium.launch({ executablePath: findTool("chromium") })));
  afterAll(() => browser.close());

  async function visit(address: URL, hash = "") {
    const page = await browser.newPage({ viewport: { width: 1500, height: 900 } });
    page.setDefaultTimeout(90_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(address.href + hash);
    return page;
  }

  const tab = (page: Page, name: string) => page.getByRole("tab", { name }).click();
  const element = (page: Page, name: string) => page.getByRole("treeitem", { name: new RegExp(`^${name} `) }).first();
  const blockHeading = (page: Page, place: string) =>
    page.getByRole("heading", { name: new RegExp(`^BLOCK_\\w+ at ${place}`) });
  const specification = (page: Page) => page.getByRole("region", { name: "Specification" });

  async function drop(page: Page, name: string, bytes: Uint8Array) {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(content)], fileName));
        return transfer;
      },
      [name, [...bytes]] as const,
    );
    await page.dispatchEvent("body", "drop", { dataTransfer });
  }

  /** The MD5 that the page gives a frame, once it shows that frame. */
  async function shownMd5(page: Page, frame: number) {
    await page.getByRole("heading", { name: new RegExp(`^Frame ${frame} `) }).waitFor();
    return page.locator("#md5").textContent();
  }

  function aomdecFrames(name: string, count: number) {
    const { bytes } = mustRun("aomdec", ["--rawvideo", "-o", "-", fixture(name)]);
    const size = bytes.length / count;
    return Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
  }

  test("steps to a frame, picks a block, and follows an element to its text and its bytes", async () => {
    const page = await visit(await inspect([fixture("key-frames.ivf")], { AV1SPEC_SPEC_DIR: specDirectory }));
    await page.getByRole("option", { name: /^Frame 6: inter, \d+ bytes/ }).click();
    await tab(page, "Frame");
    expect(await shownMd5(page, 6)).toBe(md5(aomdecFrames("key-frames.ivf", 12)[6]));

    await page.locator("#picture").click();
    await element(page, "skip").click();
    const place = /#frame=6&block=(\d+),(\d+)/.exec(page.url());
    await blockHeading(page, `${place[1]}, ${place[2]}`).waitFor();
    expect(await specification(page).getByRole("link").textContent()).toMatch(/^6\.10\.11 Skip semantics/);
    expect(await specification(page).locator("mark").textContent()).toBe("skip");
    await page.getByRole("button", { name: "Syntax" }).click();
    expect(await specification(page).locator("pre").textContent()).toMatch(/^read_skip.*\n +skip +S\(\)/s);

    // The second byte of any frame OBU is its size.
    await tab(page, "OBUs");
    await element(page, "frame_type").click();
    await page.locator(".hex span").nth(1).click();
    expect(await page.getByRole("treeitem", { selected: true }).textContent()).toMatch(/^obu_size/);
  });

  test("works by keyboard alone, and from an address", async () => {
    const page = await visit(await inspect([fixture("tiles.ivf")]), "#frame=1&block=0,0");
    await blockHeading(page, "0, 0").waitFor();
    await page.getByRole("treeitem").first().waitFor();
    for (const key of ["s", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
    await page.getByRole("treeitem", { selected: true }).waitFor();
    expect(await specification(page).getByRole("link").getAttribute("href")).toMatch(/^https:\/\/aomediacodec.+#\w/);

    for (const key of ["f", "ArrowDown", "m", "p", "5", "."]) await page.keyboard.press(key);
    expect(page.url()).toMatch(/#frame=2&block=0,[1-9]\d*&stage=cdef&overlays=modes$/);
  });

  test("as a file on a disk, decodes what is dropped on it to aomdec's pixels", async () => {
    const folder = temporaryFolder();
    av1spec(["inspect", "--export", "page.html"], { cwd: folder });
    mustRun("ffmpeg", ["-i", fixture("film-grain.ivf"), "-c", "copy", "clip.mp4"], { cwd: folder });
    const page = await visit(pathToFileURL(join(folder, "page.html")));
    const name = '<img src=x onerror="throw 1">.mp4';
    await drop(page, name, readFileSync(join(folder, "clip.mp4")));
    await page.getByText("MP4 · av01").waitFor();
    expect(await page.locator("#file-name").textContent()).toBe(name);

    // Backwards, so that each frame is reached by skipping ahead and not by stepping.
    const expected = aomdecFrames("film-grain.ivf", 6);
    const labels = await page.getByRole("option").evaluateAll((cells) => cells.map((cell) => cell.ariaLabel));
    const shown = labels.flatMap((label, frame) => (label.includes("hidden") ? [] : [frame]));
    await tab(page, "Frame");
    const digests = [];
    for (const frame of shown.toReversed()) {
      await page.getByRole("option").nth(frame).click();
      digests.unshift(await shownMd5(page, frame));
    }
    expect(digests).toEqual(expected.map(md5));

    // What is drawn is those pixels too: luma alone, without overlays, at a whole scale in the middle of the canvas.
    for (const label of ["Y", "partitions"]) await page.getByRole("button", { name: label, exact: true }).click();
    const drawn = await page.locator("#picture").evaluate((canvas: HTMLCanvasElement) => {
      const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const isOpaque = (value, at) => at % 4 === 3 && value === 255;
      const [first, last] = [data.findIndex(isOpaque) >> 2, data.findLastIndex(isOpaque) >> 2];
      const scale = ((last % width) - (first % width) + 1) / 96;
      return Array.from(
        { length: 96 * 64 },
        (_, at) => data[(first + (Math.floor(at / 96) * width + (at % 96)) * scale) * 4],
      );
    });
    expect(drawn).toEqual([...expected[0].subarray(0, 96 * 64)]);

    await drop(page, "notes.txt", Buffer.from("no video here"));
    expect(await page.getByRole("alert").textContent()).toMatch(/not an AV1 stream/);
  });

  test("lists a violation, and shows the damaged frame up to the fault", async () => {
    const units = ivfFrames(fixtureBytes("key-frames.ivf"));
    units[4][units[4].length - 40] ^= 0x55;
    const path = join(temporaryFolder(), "damaged.ivf");
    writeFileSync(path, ivfOf(units));
    const [{ section }] = JSON.parse(av1spec(["check", path, "--json"]).stdout).violations;

    const page = await visit(await inspect([path]));
    await tab(page, "Violations");
    await page.getByRole("button", { name: section }).first().click();
    expect(await page.getByRole("alert").textContent()).toContain(`section ${section}`);
    expect(page.url()).toContain("#frame=4");
    for (const key of ["f", "Escape", "ArrowRight"]) await page.keyboard.press(key);
    await blockHeading(page, "0, 0").waitFor();
  });
});
