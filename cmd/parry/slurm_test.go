package main

import (
	"context"
	"encoding/csv"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// TestSlurmGivesTheRowsOfALocalRun submits only to the scratch cluster of .ci/slurm.
func TestSlurmGivesTheRowsOfALocalRun(t *testing.T) {
	conf := os.Getenv("PARRY_TEST_SLURM_CONF")
	if conf == "" {
		t.Skip("needs the scratch cluster that .ci/run starts")
	}
	if text, err := os.ReadFile(conf); err != nil || !strings.HasPrefix(string(text), "ClusterName=parry-test\n") {
		t.Fatalf("%s is not a readable configuration from .ci/slurm", conf)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	origin := filepath.Join(t.TempDir(), `Ada's "lab" $HOME 5%j`)
	if err := os.Mkdir(origin, 0o777); err != nil {
		t.Fatal(err)
	}
	run := func(program string, args ...string) string {
		t.Helper()
		cmd := exec.CommandContext(ctx, program, args...)
		// No setting of the user's, such as SBATCH_CLUSTERS, may redirect a job.
		cmd.Dir, cmd.Env = origin, []string{"PATH=" + os.Getenv("PATH"), "HOME=" + origin, "SLURM_CONF=" + conf}
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%s %q: %v\n%s", program, args, err, out)
		}
		return string(out)
	}

	const scenario, folder = "my raid's.yaml", "Bob's study %a"
	run("parry", "generate", "scenario", "barrage", "-o", scenario)
	compare := []string{"compare", scenario, "--strategy", "fcfs-time", "--strategy", "fcfs-distance", "--seeds", "3"}
	run("parry", append(compare, "--out", "local")...)
	run("parry", append(compare, "--out", folder, "--slurm", "2")...)
	scripts := filepath.Join(origin, folder, "slurm")
	run(filepath.Join(scripts, "submit.sh"), "--time=2")
	for run("squeue", "--noheader") != "" {
		time.Sleep(250 * time.Millisecond)
	}

	if log, err := os.ReadFile(filepath.Join(scripts, "merge.log")); !strings.Contains(string(log), "6 finished, 0 failed") {
		t.Errorf("the merge printed no table of 6 runs: %v\n%s", err, log)
	}
	local, merged := untimedRows(t, filepath.Join(origin, "local")), untimedRows(t, filepath.Join(origin, folder))
	if len(local) != 1+6 || !slices.EqualFunc(local, merged, slices.Equal) {
		t.Errorf("local rows:\n%q\nrows from Slurm:\n%q", local, merged)
	}
}

// untimedRows reads a study's runs.csv with the timings blanked.
func untimedRows(t *testing.T, dir string) [][]string {
	t.Helper()
	file, err := os.Open(filepath.Join(dir, "runs.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) == 0 {
		t.Fatalf("%s has no rows: %v", file.Name(), err)
	}
	for column, name := range rows[0] {
		if strings.Contains(name, "_ms") {
			for _, row := range rows[1:] {
				row[column] = ""
			}
		}
	}
	return rows
}
