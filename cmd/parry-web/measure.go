package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"os"
	"os/exec"
	"time"

	"example.com/parry/internal/chromium"
)

//go:embed measure.js
var measureScript []byte

const (
	measuredVisits = 3
	visitLimit     = 5 * time.Minute
	// launchSeconds is how long a new browser gets to finish its own start, in a linked visit.
	launchSeconds = 4
)

// visit is what the page reports of one visit with an empty cache.
type visit struct {
	Error               string  `json:"error,omitempty"`
	FirstPictureSeconds float64 `json:"first_picture_seconds"`
	SimulatedSeconds    float64 `json:"simulated_seconds"`
	ComputeSeconds      float64 `json:"compute_seconds"`
}

// measure prints the site's size and the timings of some visits as JSON.
func measure(ctx context.Context, files site, out io.Writer) error {
	result := struct {
		SiteBytes int `json:"site_bytes"`
		// Visits share the processor with the browser's own start. LinkedVisits come after that.
		Visits       []visit `json:"visits"`
		LinkedVisits []visit `json:"linked_visits"`
	}{SiteBytes: files.size()}
	for range measuredVisits {
		direct, err := timeVisit(ctx, files, "http://127.0.0.1:%d/#scenario=outpost")
		if err != nil {
			return err
		}
		// To the browser, localhost is another site, so the page gets a new process.
		linked, err := timeVisit(ctx, files, "http://localhost:%d/link")
		if err != nil {
			return err
		}
		result.Visits = append(result.Visits, direct)
		result.LinkedVisits = append(result.LinkedVisits, linked)
	}
	return json.NewEncoder(out).Encode(result)
}

// timeVisit opens an address in a new browser, and waits until the page has computed outpost.
// The address has a %d for the port.
func timeVisit(ctx context.Context, files site, address string) (visit, error) {
	ctx, cancel := context.WithTimeout(ctx, visitLimit)
	defer cancel()
	listener, err := listen(ctx, 0)
	if err != nil {
		return visit{}, err
	}
	port := listener.Addr().(*net.TCPAddr).Port
	reports := make(chan visit, 1)
	go func() {
		_ = serve(ctx, listener, withStopwatch(files, port, reports)) // a failure shows as a page that never reports
	}()
	browsed := make(chan error, 1)
	go func() { browsed <- browse(ctx, fmt.Sprintf(address, port)) }()

	select {
	case v := <-reports:
		cancel()
		<-browsed //nolint:errcheck // The browser was told to stop.
		if v.Error != "" {
			return v, fmt.Errorf("the page failed: %s", v.Error)
		}
		return v, nil
	case err := <-browsed:
		return visit{}, errors.Join(errors.New("the page reported no timings"), ctx.Err(), err)
	}
}

// withStopwatch serves the site with measure.js in its page, and passes on what that reports.
// It adds /link, which leads to the page once the browser has started.
func withStopwatch(files site, port int, reports chan<- visit) http.Handler {
	files = maps.Clone(files)
	files["measure.js"] = measureScript
	files["index.html"] = bytes.Replace(files["index.html"], []byte("</head>"),
		[]byte(`<script type="module" src="measure.js"></script></head>`), 1)
	files["link"] = fmt.Appendf(nil,
		`<!doctype html><meta http-equiv="refresh" content="%d; url=http://127.0.0.1:%d/#scenario=outpost">`,
		launchSeconds, port)
	mux := http.NewServeMux()
	mux.Handle("/", files)
	mux.HandleFunc("POST /timings", func(_ http.ResponseWriter, r *http.Request) {
		var v visit
		if err := json.NewDecoder(r.Body).Decode(&v); err != nil {
			v.Error = err.Error()
		}
		select {
		case reports <- v:
		default:
		}
	})
	return mux
}

// browse keeps an address open in headless Chromium, with a new profile, until the context ends.
func browse(ctx context.Context, address string) error {
	browser, err := chromium.Find()
	if err != nil {
		return err
	}
	profile, err := os.MkdirTemp("", "parry-web-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(profile)
	args := append(chromium.Flags(), "--window-size=1280,720", "--user-data-dir="+profile, address)
	cmd := exec.CommandContext(ctx, browser, args...)
	// An interrupt lets the browser end its own processes. If it does not, it is killed.
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	cmd.WaitDelay = 5 * time.Second
	return cmd.Run()
}
