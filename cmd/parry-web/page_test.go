package main

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"image/png"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/parry/internal/browsertest"
	"example.com/parry/scenarios"
)

// linkTo writes the fragment for a scenario's text as the manual describes it.
func linkTo(text string) string {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	_, _ = writer.Write([]byte(text)) // a buffer takes everything
	_ = writer.Close()
	return "#text=" + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func TestPageFollowsLinksKeysAndClicks(t *testing.T) {
	v := newVisitor(t, nil)
	const link = "#scenario=barrage&strategy=rolling&strategy=fcfs-time&seed=18446744073709551615&t=20&paused=1"
	v.visit(link)
	v.Wait(`view.computed >= 20`)
	v.want(`[view.scenario, view.strategies, view.seed, view.time, view.paused]`,
		"barrage,rolling,fcfs-time,18446744073709551615,20,true")
	v.want(`location.hash`, link)
	v.settle()
	v.Screenshot("side-by-side")

	v.Do(chromedp.KeyEvent("."))
	v.Wait(`view.time > 20 && location.hash.includes("t=20.")`)
	play := v.onBar(82)
	v.Do(chromedp.MouseClickXY(play.X, play.Y))
	v.Wait(`!view.paused && !location.hash.includes("paused")`)
	v.Do(chromedp.KeyEvent(" "))
	v.Wait(`view.paused`)

	v.Do(chromedp.KeyEvent("p"))
	if _, err := png.Decode(bytes.NewReader(v.downloaded("*.png"))); err != nil {
		t.Errorf("the screenshot: %v", err)
	}

	// A what-if changes the scenario, which then goes into the address and can be saved.
	v.follow("#scenario=barrage&strategy=fcfs-time&t=1&paused=1")
	v.Wait(`view.strategies.length == 1 && view.computed > 1`)
	v.Do(chromedp.KeyEvent("w"))
	v.settle()
	from, to := v.inPicture(0.25, 0.2), v.inPicture(0.35, 0.4)
	v.touch([]point{from}, []point{to})
	v.Wait(`location.hash.includes("text=")`)
	v.Do(chromedp.KeyEvent("s"))
	if _, err := scenarios.Parse("what-if.json", v.downloaded("*what-if.json")); err != nil {
		t.Errorf("the what-if: %v", err)
	}

	// The window's own menu has the built-in scenarios, which are read only now.
	v.Do(chromedp.KeyEvent("o"))
	v.settle()
	v.Screenshot("scenarios")
	for _, key := range []string{kb.ArrowDown, kb.Enter} {
		v.Do(chromedp.KeyEvent(key))
		v.settle()
	}
	v.Wait(`view.scenario != "" && !location.hash.includes("text=")`)

	v.Do(chromedp.Focus(chromedp.CSS("#scenario")), chromedp.KeyEvent("w"))
	v.Wait(`view.scenario == "week 1" && location.hash.includes("scenario=week+1")`)
	v.text(`window.prompt = () => "rolling:horizon=5s"`)
	v.Do(chromedp.Focus(chromedp.CSS("#rival")), chromedp.KeyEvent(kb.End))
	v.Wait(`view.strategies[1] == "rolling:horizon=5s"`)
	v.text(`navigator.clipboard.writeText = async link => window.copied = link`)
	v.click("#share")
	v.waitForText("notice", "Copied")
	v.want(`copied.split("&t=")[0]`, v.home+"#scenario=week+1&strategy=fcfs-time&strategy=rolling%3Ahorizon%3D5s&seed=1")
}

func TestPageEditsAndSharesAScenario(t *testing.T) {
	// This host makes the browser unpack the program.
	v := newVisitor(t, http.Header{"Content-Encoding": {"gzip"}})
	v.visit("#t=30&paused=1")
	v.Wait(`view.computed >= 30`)
	v.settle()
	v.Screenshot("laptop")
	v.click("#edit")
	v.waitForText("verdict", "on show")

	// Typing goes to the text and not to the window, where N would change the seed.
	v.Do(chromedp.Focus(chromedp.CSS("#text")), chromedp.KeyEvent(kb.ArrowDown+"lookahead: n\r"))
	v.waitForText("faults", "Line 2")
	v.click("#run")
	v.settle()
	v.Screenshot("editor")
	v.want(`[view.scenario, view.seed, document.querySelectorAll("#marks .fault").length]`, "outpost,1,1")
	v.click("#revert")
	v.waitForText("verdict", "on show")

	v.Do(chromedp.Focus(chromedp.CSS("#text")), chromedp.KeyEvent("# mine\r"))
	v.follow("#scenario=week+1&strategy=fcfs-time&seed=7")
	v.Wait(`view.seed == "7"`)
	edited := v.text(`document.getElementById("text").value`)
	if !strings.HasPrefix(edited, "# mine\n") {
		t.Fatalf("opening a link lost the edits: %.40q", edited)
	}
	v.click("#save")
	if got := string(v.downloaded("*.yaml")); got != edited {
		t.Errorf("downloaded %.40q, want the edited text", got)
	}
	v.click("#run")
	v.Wait(`location.hash.includes("text=")`)
	v.visit(v.text(`location.hash`))
	v.want(`[view.text, view.seed, view.strategies]`, edited+",7,fcfs-time")
}

func TestPageOpensFilesAndRefusesBadInput(t *testing.T) {
	v := newVisitor(t, nil)
	v.visit("#scenario=nowhere")
	v.waitForText("notice", "nowhere")
	v.want(`view.scenario`, "outpost")

	v.drop("../parry/testdata/v1/everything.parry")
	v.Wait(`view.recording && view.computed > 0 && location.hash == ""`)
	v.click("#share")
	v.waitForText("notice", "cannot hold a recording")
	v.Screenshot("recording")

	folder := t.TempDir()
	v.Do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{put(t, folder, "mine.yaml", lesson)}))
	v.Wait(`view.title == "<img src=x> lesson" && location.hash.includes("text=")`)
	v.want(`document.getElementById("text").value`, lesson)

	v.drop(put(t, folder, "faulty.yaml", lesson+"<img src=y>: 1\n"))
	v.waitForText("faults", "Line 7")
	v.waitForText("faults", "<img src=y>")
	v.drop(put(t, folder, "picture.png", "\x89PNG\x00\x01"))
	v.waitForText("notice", "picture.png cannot be opened")

	for _, c := range []struct{ fragment, want string }{
		{linkTo(lesson + strings.Repeat(" ", 3<<20)), "more than 2 MB"},
		{linkTo(lesson)[:60], "cut short"},
		{"#t=soon", "number of seconds"},
		{"#seed=-1", "seed"},
		{"#strategy=exec:true", "exec"},
		{"#scenario=<img src=z>", "<img src=z>"},
	} {
		v.follow(c.fragment)
		v.waitForText("notice", c.want)
	}
	v.want(`[view.title, document.querySelectorAll("img:not([src='icon.svg'])").length]`, "<img src=x> lesson,0")
	v.follow(linkTo(lesson) + "&seed=5")
	v.Wait(`view.seed == "5"`)
}

func TestPageWorksByTouchOnATablet(t *testing.T) {
	v := newVisitor(t, nil)
	v.Do(chromedp.EmulateViewport(1024, 768, chromedp.EmulateScale(1.5), chromedp.EmulateTouch, chromedp.EmulateMobile))
	v.visit("#scenario=barrage&strategy=fcfs-time&t=20&paused=1")
	v.Wait(`view.ended`)
	v.want(`document.getElementById("window").contentDocument.querySelector("canvas").width`, "1536")
	v.touch([]point{v.onBar(82)})
	v.Wait(`!view.paused`)
	v.touch([]point{v.onBar(82)})
	v.Wait(`view.paused`)
	v.touch([]point{v.onBar(300)}, []point{v.onBar(700)})
	v.Wait(`view.time > view.computed / 2`)
	v.Screenshot("tablet")

	// A patch of the map, away from the final score and the bar.
	patch := func() []byte {
		picture, err := png.Decode(bytes.NewReader(browsertest.Run(v.Tab, chromedp.CaptureScreenshot())))
		v.check(err)
		var pixels []byte
		for i := range 200 * 200 {
			pixels = fmt.Append(pixels, picture.At(450+i%200, 400+i/200))
		}
		return pixels
	}
	left, middle, right := v.inPicture(0.25, 0.4), v.inPicture(0.35, 0.4), v.inPicture(0.5, 0.4)
	for gesture, places := range map[string][][]point{
		"pan":   {{middle}, {left}},
		"pinch": {{left, middle}, {left, right}},
	} {
		before := patch()
		if !bytes.Equal(before, patch()) {
			t.Fatal("the paused map moves by itself")
		}
		if v.touch(places...); bytes.Equal(before, patch()) {
			t.Errorf("a %s left the map as it was", gesture)
		}
	}

	v.Do(chromedp.EmulateViewport(768, 1024, chromedp.EmulateTouch, chromedp.EmulateMobile), chromedp.Tap(chromedp.CSS("#edit")))
	v.waitForText("verdict", "on show")
	v.settle()
	v.Screenshot("tablet-upright")
	v.want(`[document.body.scrollWidth, document.body.scrollHeight, visualViewport.scale]`, "768,1024,1")
}

func TestPageSaysThatItNeedsWebGL(t *testing.T) {
	v := newVisitor(t, nil, "--disable-3d-apis")
	v.Do(chromedp.Navigate(v.home))
	v.waitForText("cover", "needs WebGL")
	v.Screenshot("no-webgl")
}

func TestPageShowsProgressAndABrokenDownload(t *testing.T) {
	v := newVisitor(t, nil)
	// The download of the program stops halfway, until the test ends it.
	v.beforeEachPage(`{
		const fetchWhole = fetch;
		window.fetch = async (name, options) => {
			const response = await fetchWhole(name, options);
			if (!name.includes(".wasm")) return response;
			const bytes = new Uint8Array(await response.arrayBuffer());
			return new Response(new ReadableStream({start(stream) {
				stream.enqueue(bytes.slice(0, bytes.length / 2));
				window.endDownload = () => stream.close();
			}}));
		};
	}`)
	v.Do(chromedp.Navigate(v.home))
	v.Wait(`Math.abs(document.getElementById("progress").value - 0.5) < 0.01`)
	v.waitForText("cover", " MB")
	v.Screenshot("loading")
	v.text(`endDownload()`)
	v.waitForText("cover", "did not arrive whole")
}

func TestPageComesWithItsLicenses(t *testing.T) {
	browsertest.Require(t)
	files, err := builtSite()
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"example.com/parry/LICENSE", "go/LICENSE", "ebiten/v2/LICENSE", "Bigelow & Holmes"} {
		if !bytes.Contains(files["licenses.txt"], []byte(want)) {
			t.Errorf("licenses.txt lacks %q", want)
		}
	}
	t.Logf("the site has %d bytes, of which the program has %d", files.size(), len(files[programFile]))
}
