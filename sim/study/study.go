// Package study runs scenarios against strategies over many seeds, and compares the strategies.
//
// A study lives in a folder. Each run is stored as it ends, so a study can be interrupted, resumed,
// extended and split over machines. All strategies meet the same seeds, and so the same raids.
package study

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"

	"example.com/parry/internal/atomicfile"
	"example.com/parry/internal/input"
)

// The entries of a study's folder.
const (
	planFile       = "study.json"
	tableFile      = "runs.csv"
	lockFile       = ".lock"
	scenarioFolder = "scenarios"
	journalFolder  = "journal"
)

// Study is the folder of a study.
type Study struct {
	Plan Plan

	dir   string
	seeds int       // those asked for, which may be fewer than the folder has
	grid  *resolved // nil unless the study came from Prepare
}

// Open reads the study in a folder, and writes nothing. A study that was opened cannot be run,
// because a folder must not choose what is executed.
func Open(dir string) (*Study, error) {
	plan, err := readPlan(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, input.Errorf("%s holds no study: it has no %s", dir, planFile)
	}
	if err != nil {
		return nil, err
	}
	return &Study{Plan: plan, dir: dir, seeds: plan.Seeds}, nil
}

// Prepare checks a design, and then sets up its folder or finds it set up. It refuses a folder that
// holds anything but this study, and leaves it untouched.
func Prepare(dir string, design Design) (*Study, error) {
	grid, err := resolve(design)
	if err != nil {
		return nil, err
	}
	s := &Study{dir: dir, grid: grid}
	if _, err := s.recognize(); err != nil {
		return nil, err
	}
	if _, err := s.readIndex(); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	if err := s.locked(s.setUp); err != nil {
		return nil, err
	}
	s.seeds = cmp.Or(design.Seeds, s.Plan.Seeds)
	return s, nil
}

// recognize sets the plan to the folder's, if that is the design's too, or to the design's in a fresh folder.
func (s *Study) recognize() (fresh bool, err error) {
	// The listing comes first: another process writes the plan before anything else.
	entries, err := os.ReadDir(s.dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return false, input.Errorf("%s cannot hold a study: %v", s.dir, errors.Unwrap(err))
	}
	s.Plan, err = readPlan(s.dir)
	switch {
	case errors.Is(err, fs.ErrNotExist) && slices.ContainsFunc(entries, isForeign):
		return false, input.Errorf("%s is not empty and holds no study; choose another folder", s.dir)
	case errors.Is(err, fs.ErrNotExist):
		s.Plan = s.grid.plan
		return true, nil
	case err != nil:
		return false, err
	case s.Plan.identity() != s.grid.plan.identity():
		return false, input.Errorf("%s holds a different study: %s; choose another folder", s.dir, s.Plan.difference(&s.grid.plan))
	}
	return false, nil
}

// isForeign is false for what an interrupted set-up or the file system leaves in a folder.
func isForeign(entry fs.DirEntry) bool {
	draft, _ := filepath.Match(".parry-*.tmp", entry.Name())
	return !draft && !slices.Contains([]string{lockFile, "lost+found", ".DS_Store"}, entry.Name())
}

// setUp writes whatever is missing of the plan and the resolved scenarios.
func (s *Study) setUp() error {
	fresh, err := s.recognize()
	if fresh {
		err = s.writePlan()
	}
	if err != nil {
		return err
	}
	for _, folder := range []string{scenarioFolder, journalFolder} {
		if err := os.MkdirAll(s.path(folder), 0o777); err != nil {
			return err
		}
	}
	for i, variant := range s.grid.plan.Scenarios {
		if err := ensureFile(s.path(variant.File), s.grid.texts[i]); err != nil {
			return err
		}
	}
	return nil
}

// extend raises the folder's count of seeds to the one asked for.
func (s *Study) extend() error {
	if _, err := s.recognize(); err != nil || s.Plan.Seeds >= s.seeds {
		return err
	}
	s.Plan.Seeds = s.seeds
	return s.writePlan()
}

func (s *Study) writePlan() error {
	text, err := json.MarshalIndent(s.Plan, "", "  ")
	if err != nil {
		return err
	}
	return ensureFile(s.path(planFile), append(text, '\n'))
}

func ensureFile(path string, text []byte) error {
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, text) {
		return nil
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
}

// locked makes a change to the shared files while no other process does.
func (s *Study) locked(change func() error) error {
	lock := newLock(s.path(lockFile))
	if err := lock.Lock(); err != nil {
		return fmt.Errorf("cannot lock %s: %w", s.dir, err)
	}
	defer lock.Close()
	return change()
}

// newLock returns a lock that the system releases when its process dies. The file is opened for
// writing because NFS requires that.
func newLock(path string) *flock.Flock {
	return flock.New(path, flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
}

func (s *Study) path(names ...string) string {
	return filepath.Join(s.dir, filepath.Join(names...))
}
