/** Small virtual methods, linked lists, getters and a few exceptions: workers that pass jobs to one another. */
public class JobScheduler {
    enum Kind { READ, WRITE, COMPUTE }

    static final class Job {
        private Job link;
        private Kind kind;
        private int work;

        Job(Kind kind, int work) {
            this.kind = kind;
            this.work = work;
        }

        Kind getKind() { return kind; }
        void setKind(Kind kind) { this.kind = kind; }
        int getWork() { return work; }
        void setWork(int work) { this.work = work; }
    }

    static final class Overrun extends Exception { }

    abstract static class Worker {
        private Job first, last;
        Worker next;
        long done;

        final void give(Job job) {
            job.link = null;
            if (first == null) first = job;
            else last.link = job;
            last = job;
        }

        final Job take() {
            Job job = first;
            if (job != null) first = job.link;
            return job;
        }

        boolean accepts(Job job) { return true; }

        abstract void process(Job job) throws Overrun;
    }

    static final class Reader extends Worker {
        boolean accepts(Job job) { return job.getKind() == Kind.READ; }

        void process(Job job) {
            job.setWork(job.getWork() * 5 + 1);
            job.setKind(Kind.COMPUTE);
        }
    }

    static final class Writer extends Worker {
        boolean accepts(Job job) { return job.getKind() != Kind.COMPUTE; }

        void process(Job job) throws Overrun {
            if ((job.getWork() >>> 7 & 0x3ff) == 0) throw new Overrun();
            job.setKind(Kind.READ);
        }
    }

    static class Computer extends Worker {
        void process(Job job) {
            switch (job.getKind()) {
                case READ -> done++;
                case WRITE -> job.setWork(job.getWork() ^ 0x55);
                case COMPUTE -> job.setKind(Kind.WRITE);
            }
        }
    }

    static final class Copier extends Computer {
        void process(Job job) {
            super.process(job);
            job.setWork(job.getWork() + 3);
        }
    }

    public static void main(String[] args) {
        int repeats = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        long checksum = 0;
        for (int round = 0; round < repeats; round++) {
            Worker[] workers = {new Reader(), new Computer(), new Writer(), new Copier(), new Reader(), new Writer()};
            for (int i = 0; i < workers.length; i++) workers[i].next = workers[(i + 1) % workers.length];
            for (int i = 0; i < 40; i++) workers[i % 6].give(new Job(Kind.values()[i % 3], i + round));
            Worker current = workers[0];
            for (int step = 0; step < 800_000; step++, current = current.next) {
                Job job = current.take();
                if (job == null) continue;
                try {
                    if (current.accepts(job)) current.process(job);
                } catch (Overrun overrun) {
                    job = new Job(Kind.READ, step);
                }
                current.done += job.getWork();
                current.next.give(job);
            }
            for (Worker worker : workers) checksum = checksum * 31 + worker.done;
        }
        System.out.println("checksum " + checksum);
    }
}
