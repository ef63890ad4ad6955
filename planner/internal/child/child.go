// Package child talks to another program in lines of JSON, and survives whatever that program does.
package child

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"

	"github.com/kballard/go-shellquote"

	"example.com/parry/internal/input"
)

const (
	maxLine = 16 << 20
	// grace is how long a program may take to exit once its input has ended.
	grace = time.Second
)

// Program is a child process. It starts when it is first asked.
type Program struct {
	cmd     *exec.Cmd
	timeout time.Duration
	stdin   io.WriteCloser
	stdout  *os.File
	lines   *bufio.Scanner
	stderr  tail
	// exited is closed once the process has been waited for; it is nil before the start.
	exited chan struct{}
}

// New splits a command as a shell would, and checks that its program exists. No shell runs.
func New(command string, timeout time.Duration) (*Program, error) {
	if runtime.GOOS == "windows" {
		command = strings.ReplaceAll(command, `\`, `\\`)
	}
	words, err := shellquote.Split(command)
	if err != nil || len(words) == 0 {
		return nil, input.Errorf("exec needs a command with balanced quotes, as in 'exec:python3 mine.py'")
	}
	if _, err := exec.LookPath(words[0]); err != nil {
		return nil, input.Errorf("cannot run %s: %v", words[0], errors.Unwrap(err))
	}
	return &Program{cmd: exec.Command(words[0], words[1:]...), timeout: timeout}, nil
}

func (p *Program) start() (err error) {
	// Wait closes a pipe from StdoutPipe, which would lose the last answer of a program that then exits.
	var writer *os.File
	if p.stdout, writer, err = os.Pipe(); err != nil {
		return err
	}
	defer writer.Close()
	p.cmd.Stdout, p.cmd.Stderr, p.cmd.WaitDelay = writer, &p.stderr, grace/4
	isolate(p.cmd)
	if p.stdin, err = p.cmd.StdinPipe(); err == nil {
		err = p.cmd.Start()
	}
	if err != nil {
		return errors.Join(err, p.stdout.Close())
	}
	p.lines, p.exited = bufio.NewScanner(p.stdout), make(chan struct{})
	p.lines.Buffer(nil, maxLine)
	go func() {
		_ = p.cmd.Wait() // The exit status is read from ProcessState.
		close(p.exited)
	}()
	return nil
}

// Ask sends one line and decodes the line that comes back, which may have no unknown field. After an
// error the program has been stopped.
func Ask[Answer, Question any](ctx context.Context, p *Program, question Question) (answer Answer, err error) {
	if p.exited == nil {
		if err := p.start(); err != nil {
			return answer, fmt.Errorf("cannot start the program: %w", err)
		}
	}
	text, err := json.Marshal(question)
	if err != nil {
		return answer, err
	}
	line, err := p.exchange(ctx, append(text, '\n'))
	if err == nil {
		err = decode(line, &answer)
	}
	if err != nil {
		p.kill()
		if said := p.stderr.String(); said != "" {
			err = fmt.Errorf("%w\nIts standard error ends:\n%s", err, said)
		}
	}
	return answer, err
}

func decode[T any](line []byte, into *T) error {
	decoder := json.NewDecoder(bytes.NewReader(line))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(into)
	if err == nil && (line[0] != '{' || decoder.InputOffset() < int64(len(line))) {
		err = errors.New("expected one JSON object")
	}
	if err != nil {
		return fmt.Errorf("the program printed %.200q, which is no valid answer: %s", line, err.Error())
	}
	return nil
}

// exchange returns the next line that is not blank.
func (p *Program) exchange(ctx context.Context, question []byte) ([]byte, error) {
	answered := make(chan []byte, 1)
	go func() {
		defer close(answered)
		_, _ = p.stdin.Write(question) // If the program is gone, what it printed says more.
		for p.lines.Scan() {
			if line := bytes.TrimSpace(bytes.TrimPrefix(p.lines.Bytes(), []byte("\ufeff"))); len(line) > 0 {
				answered <- line
				return
			}
		}
	}()
	timer := time.NewTimer(p.timeout)
	defer timer.Stop()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-timer.C:
		return nil, fmt.Errorf("the program gave no answer within %v; does it flush its output after each line?", p.timeout)
	case line, ok := <-answered:
		if ok {
			return line, nil
		}
	}
	if errors.Is(p.lines.Err(), bufio.ErrTooLong) {
		return nil, fmt.Errorf("the program printed a line of more than %d MiB", maxLine>>20)
	}
	p.Stop()
	return nil, fmt.Errorf("the program ended before it answered (%v)", p.cmd.ProcessState)
}

// Stop ends the program's input, and after a moment kills it and all that it started.
func (p *Program) Stop() {
	if p.exited == nil {
		return
	}
	p.stdin.Close()
	select {
	case <-p.exited:
	case <-time.After(grace):
	}
	p.kill()
}

func (p *Program) kill() {
	if p.stdout.Close() == nil { // Only once: the number of a process that is gone may be given to another.
		killAll(p.cmd.Process)
	}
	<-p.exited
}

// tail keeps the end of what is written to it. It is read only after the program has exited.
type tail struct{ end []byte }

func (t *tail) Write(data []byte) (int, error) {
	const kept = 2000
	t.end = append(t.end, data...)
	t.end = t.end[max(0, len(t.end)-kept):]
	return len(data), nil
}

func (t *tail) String() string { return strings.TrimSpace(strings.ToValidUTF8(string(t.end), "")) }
