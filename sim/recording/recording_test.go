package recording

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"

	"example.com/parry/scenarios"
	"example.com/parry/sim"
)

type idle struct{}

func (idle) Decide(context.Context, *sim.Observation) (sim.Orders, error) { return sim.Orders{}, nil }

// record returns 15 s of outpost as a recording, with its frames and summary.
func record(t testing.TB) (file []byte, frames []*sim.Frame, summary sim.Summary) {
	t.Helper()
	scenario, err := scenarios.Load("outpost")
	if err != nil {
		t.Fatal(err)
	}
	scenario.Duration = 15
	run, err := sim.NewRun(scenario, idle{}, "idle", 4)
	if err != nil {
		t.Fatal(err)
	}
	var buffer bytes.Buffer
	if summary, err = Write(t.Context(), &buffer, run, func(f *sim.Frame) error { frames = append(frames, f); return nil }); err != nil {
		t.Fatal(err)
	}
	return buffer.Bytes(), frames, summary
}

func replay(file []byte) (r *Reader, frames []*sim.Frame, err error) {
	if r, err = NewReader("test.parry", bytes.NewReader(file)); err != nil {
		return nil, nil, err
	}
	for {
		frame, err := r.Next(context.Background())
		if errors.Is(err, io.EOF) {
			return r, frames, nil
		} else if err != nil {
			return r, frames, err
		}
		frames = append(frames, frame)
	}
}

func pack(t testing.TB, lines []byte) []byte {
	t.Helper()
	encoder, err := zstd.NewWriter(nil, zstd.WithWindowSize(window), zstd.WithSingleSegment(false))
	if err != nil {
		t.Fatal(err)
	}
	return encoder.EncodeAll(lines, []byte(magic+"1\n"))
}

func unpack(t testing.TB, file []byte) string {
	t.Helper()
	decoder, err := zstd.NewReader(nil)
	if err != nil {
		t.Fatal(err)
	}
	defer decoder.Close()
	lines, err := decoder.DecodeAll(file[len(magic)+2:], nil)
	if err != nil {
		t.Fatal(err)
	}
	return string(lines)
}

func TestARecordingPlaysBackItsRun(t *testing.T) {
	file, want, summary := record(t)
	r, got, err := replay(file)
	if _, cut := r.Cut(); err != nil || cut || len(got) != len(want) || !reflect.DeepEqual(*r.Summary(), summary) || r.Header().Seed != 4 {
		t.Fatalf("got %d of %d frames, %+v and %v", len(got), len(want), r.Summary(), err)
	}
	for i, frame := range want {
		for j, threat := range frame.Threats {
			if got[i].Threats[j].At.Dist(threat.At) > 0.01 || len(got[i].Plots) != len(frame.Plots) {
				t.Fatalf("tick %d: %+v became %+v", i, threat, got[i].Threats[j])
			}
		}
	}
}

func TestARecordingThatWasCutShortPlaysUpToTheCut(t *testing.T) {
	file, all, _ := record(t)
	most := 0
	for length := len(file) / 4; length < len(file)-8; length += len(file) / 23 {
		r, got, err := replay(file[:length])
		if err != nil {
			t.Fatalf("at %d bytes: %v", length, err)
		}
		if tick, cut := r.Cut(); !cut || tick != len(got)-1 || len(got) < most || r.Summary() != nil {
			t.Errorf("at %d bytes: %d frames after %d, cut %v", length, len(got), most, cut)
		}
		most = len(got)
	}
	if most < len(all)-2*flushEvery {
		t.Errorf("nearly the whole file gives only %d of %d frames", most, len(all))
	}
}

func TestABadRecordingNamesItsFault(t *testing.T) {
	file, _, _ := record(t)
	lines := unpack(t, file)
	header, _, _ := strings.Cut(lines, "\n")
	flipped := bytes.Clone(file)
	flipped[len(file)-2] ^= 1
	for want, bad := range map[string][]byte{
		"not a recording":     []byte("version: 1\n"),
		"update Parry":        []byte(magic + "2\nanything"),
		"cut short":           file[:30],
		"damaged":             flipped,
		"no scenario":         pack(t, []byte(`{"header":{}}`+"\n")),
		"out of order":        pack(t, []byte(header+"\n"+`{"frame":{"tick":5}}`+"\n")),
		"does not fit":        pack(t, []byte(strings.Replace(lines, `{"radar":0,`, `{"radar":9,`, 1))),
		"more than 16 MiB":    pack(t, []byte(header+"\n"+strings.Repeat(" ", 17<<20))),
		"more than 500000 va": pack(t, []byte(header+"\n"+`{"frame":{"threats":[`+strings.Repeat("{},", 600_000)+"{}]}}\n")),
	} {
		if _, _, err := replay(bad); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestShortenTouchesOnlyFractions(t *testing.T) {
	got := string(shorten([]byte(`{"a\"1.23456789":[-1.23456789,123456789,1e-7,2.5e-9],"b":0.1}`)))
	if want := `{"a\"1.23456789":[-1.23457,123456789,1e-7,2.5e-09],"b":0.1}`; got != want || !json.Valid([]byte(got)) {
		t.Errorf("got %s", got)
	}
}

func FuzzReader(f *testing.F) {
	file, _, _ := record(f)
	f.Add([]byte(strings.Join(strings.SplitAfter(unpack(f, file), "\n")[:3], "")))
	f.Fuzz(func(t *testing.T, lines []byte) {
		r, frames, err := replay(pack(t, lines))
		if err == nil && (len(frames) == 0 || r.Header().Scenario.Validate() != nil) {
			t.Errorf("accepted with %d frames", len(frames))
		}
	})
}
