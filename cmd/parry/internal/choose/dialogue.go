package choose

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// ErrNoChoice is the end of a dialogue by end of input or by the answer q.
var ErrNoChoice = errors.New("no plan was chosen")

// Dialogue is the interactive procedure over a front of at least one plan.
type Dialogue struct {
	Front
	In  io.Reader
	Out io.Writer
	// Draw writes the two trade-off graphs of a cell and returns their paths.
	Draw func(name string, cell Cell) (values, normalized string, err error)
}

// session is a dialogue in progress.
type session struct {
	Dialogue
	lines *bufio.Reader
	// seen holds the names of the cells that have been opened.
	seen []string
}

// Run asks until the person is satisfied, and returns the index of that plan. If the context ends
// first, Run returns its error and leaves one read of In pending.
func (d Dialogue) Run(ctx context.Context) (int, error) {
	if len(d.Plans) == 1 {
		fmt.Fprintln(d.Out, "The front has one plan, so there is nothing to choose.")
		return 0, nil
	}
	s := &session{Dialogue: d, lines: bufio.NewReader(d.In)}
	fmt.Fprintf(d.Out, "The front has %d plans in %d cells. Answer q to leave without a plan.\n", len(d.Plans), len(d.Cells()))
	for {
		cell, err := s.openCell(ctx)
		if err != nil {
			return 0, err
		}
		plan, err := s.askPlan(ctx, "Which plan", cell)
		if err != nil {
			return 0, err
		}
		plan, satisfied, err := s.refine(ctx, plan)
		if err != nil || satisfied {
			return plan, err
		}
	}
}

// openCell is steps 1 and 2. As in the thesis, an opened cell leaves the list of ideals. It can still
// be asked for, and the list is whole again once all have left.
func (s *session) openCell(ctx context.Context) (Cell, error) {
	cells := s.Cells()
	if len(s.seen) == len(cells) {
		s.seen = nil
	}
	fmt.Fprintf(s.Out, "\nCell ideals (the best of each objective in the cell):\n  cell  %12s  probability  plans\n", s.Cost)
	names := make([]string, len(cells))
	for i, cell := range cells {
		if names[i] = string(rune('a' + i)); !slices.Contains(s.seen, names[i]) {
			cost, probability := s.Ideal(cell)
			fmt.Fprintf(s.Out, "  %4s  %12.3f  %11.4f  %s\n", names[i], cost, probability, cell.span())
		}
	}
	if len(s.seen) > 0 {
		fmt.Fprintf(s.Out, "  Seen before, and still open to you: %s\n", strings.Join(s.seen, ", "))
	}
	picked, err := s.ask(ctx, "Which cell", "a to "+names[len(names)-1], names...)
	if err != nil {
		return Cell{}, err
	}
	name, cell := names[picked], cells[picked]
	if !slices.Contains(s.seen, name) {
		s.seen = append(s.seen, name)
	}
	s.list("Cell "+name, cell)
	if values, normalized, err := s.Draw(name, cell); err != nil {
		fmt.Fprintf(s.Out, "The graphs could not be drawn: %v\n", err)
	} else {
		fmt.Fprintf(s.Out, "Trade-off graph: %s\nNormalized:      %s\n", values, normalized)
	}
	return cell, nil
}

// refine is steps 4 to 6. It ends unsatisfied when the person is to open another cell.
func (s *session) refine(ctx context.Context, selected int) (plan int, satisfied bool, err error) {
	for {
		candidates := s.Adjacent(selected)
		s.list(fmt.Sprintf("Plan %d and its neighbors", selected), candidates)
		if plan, err = s.askPlan(ctx, "Which do you prefer", candidates); err != nil {
			return 0, false, err
		}
		answer, err := s.ask(ctx, fmt.Sprintf("Are you satisfied with plan %d", plan), "yes or no", "yes", "no")
		if err != nil || answer == 0 || plan == selected {
			return plan, err == nil && answer == 0, err
		}
		answer, err = s.ask(ctx, "Look at its neighbors, or at another cell", "neighbors or cell", "neighbors", "cell")
		if err != nil || answer == 1 {
			return plan, false, err
		}
		selected = plan
	}
}

// list shows plans, each with what it adds to the one above.
func (s *session) list(title string, cell Cell) {
	fmt.Fprintf(s.Out, "\n%s:\n  plan  %12s  probability  change from the row above\n", title, s.Cost)
	for i := cell.First; i <= cell.Last; i++ {
		plan := s.Plans[i]
		fmt.Fprintf(s.Out, "  %4d  %12.3f  %11.4f", i, plan.Distance, plan.Probability)
		if i > cell.First {
			fmt.Fprintf(s.Out, "  %+10.3f  %+.4f", plan.Distance-s.Plans[i-1].Distance, plan.Probability-s.Plans[i-1].Probability)
		}
		fmt.Fprintln(s.Out)
	}
}

func (c Cell) span() string {
	if c.First == c.Last {
		return strconv.Itoa(c.First)
	}
	return fmt.Sprintf("%d to %d", c.First, c.Last)
}

func (s *session) askPlan(ctx context.Context, question string, among Cell) (int, error) {
	var numbers []string
	for i := among.First; i <= among.Last; i++ {
		numbers = append(numbers, strconv.Itoa(i))
	}
	picked, err := s.ask(ctx, question, among.span(), numbers...)
	return among.First + picked, err
}

// ask repeats a question until it gets one of the answers, and returns that one's index. Case does
// not matter, and a word may be cut short.
func (s *session) ask(ctx context.Context, question, hint string, answers ...string) (int, error) {
	for {
		fmt.Fprintf(s.Out, "%s? [%s] ", question, hint)
		line, err := s.readLine(ctx)
		if err != nil {
			fmt.Fprintln(s.Out)
			return 0, err
		}
		line = strings.ToLower(strings.TrimSpace(line))
		means := func(answer string) bool {
			return line == answer || line != "" && line[0] >= 'a' && strings.HasPrefix(answer, line)
		}
		if i := slices.IndexFunc(answers, means); i >= 0 {
			return i, nil
		}
		if means("quit") {
			return 0, ErrNoChoice
		}
		fmt.Fprintf(s.Out, "Please answer %s, or q to leave.\n", hint)
	}
}

// readLine waits in the background, since a read of a terminal cannot be interrupted.
func (s *session) readLine(ctx context.Context) (line string, err error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	type reading struct {
		line string
		err  error
	}
	done := make(chan reading, 1)
	go func() {
		line, err := s.lines.ReadString('\n')
		done <- reading{line, err}
	}()
	select {
	case <-ctx.Done():
		return "", ctx.Err()
	case read := <-done:
		switch {
		case read.err == nil || read.line != "":
			return read.line, nil
		case errors.Is(read.err, io.EOF):
			return "", fmt.Errorf("%w: the input ended", ErrNoChoice)
		}
		return "", fmt.Errorf("%w: %w", ErrNoChoice, read.err)
	}
}
