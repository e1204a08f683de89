package dev.bezel;

import static dev.bezel.Widgets.action;

import dev.bezel.input.Key;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.theme.Mark;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Opens messages, questions and progress screens. Its methods are safe from any thread, unless they say otherwise. */
final class Dialogs {
    private final Navigator navigator;
    private final Language language;
    private final IdlePolicy idle;
    private final TaskQueue tasks;
    private final FailureReporter failures;
    /** Counts the calls of {@link #back}, because equal messages on either side of one must not merge. */
    private final AtomicLong backs = new AtomicLong();

    Dialogs(Navigator navigator, Language language, IdlePolicy idle, TaskQueue tasks, FailureReporter failures) {
        this.navigator = navigator;
        this.language = language;
        this.idle = idle;
        this.tasks = tasks;
        this.failures = failures;
    }

    void back() {
        backs.incrementAndGet();
        tasks.command(navigator::goBack);
    }

    /** {@code identity} is equal for equal messages, and known without reading the text on this thread. */
    void message(Value<String> text, Object identity) {
        tasks.command(List.of(identity, backs.get()), () -> showMessage(text));
    }

    /** Only on the UI's thread. */
    void showMessage(Value<String> text) {
        idle.touch();
        if (!navigator.bringMessageToFront(text.get())) {
            Value<String> ok = language.text(Word.OK);
            Widget dialog = Popup.dialog(Mark.MESSAGE, text, List.of(action(ok, navigator::goBack)));
            navigator.open(Screen.message(dialog.softKey(SoftKeys.LAST, ok, navigator::goBack), text));
        }
    }

    void ask(Value<String> question, Consumer<? super Answer> listener) {
        AtomicBoolean answered = new AtomicBoolean();
        Consumer<Answer> choose = answer -> {
            answered.set(true);
            navigator.goBack();
            listener.accept(answer);
        };
        Runnable closed = () -> {
            if (!answered.getAndSet(true)) {
                tasks.guarded(() -> listener.accept(Answer.UNANSWERED));
            }
        };
        tasks.command(() -> {
            idle.touch();
            List<Widget> buttons = List.of(
                    action(language.text(Word.NO), () -> choose.accept(Answer.NO)),
                    action(language.text(Word.YES), () -> choose.accept(Answer.YES)));
            Widget dialog = Popup.dialog(Mark.QUESTION, question, buttons)
                    .on(Key.BACK, () -> choose.accept(Answer.NO))
                    .softKey(SoftKeys.FIRST, language.text(Word.NO), () -> choose.accept(Answer.NO))
                    .softKey(SoftKeys.LAST, language.text(Word.YES), () -> choose.accept(Answer.YES));
            navigator.open(Screen.question(dialog, closed));
        });
    }

    Progress progress(Value<String> title) {
        Progress progress = new Progress(
                title,
                language.text(Word.CANCEL),
                ended -> tasks.latest(ended, () -> {
                    idle.touch();
                    navigator.close(ended.screen());
                }));
        tasks.command(() -> navigator.open(Screen.progress(progress.screen(), progress::cancel)));
        return progress;
    }

    void progress(Value<String> title, Progress.Job job) {
        Progress progress = progress(title);
        Thread worker = new Thread(() -> work(job, progress), "bezel-job");
        worker.setDaemon(true);
        progress.onCancel(worker::interrupt);
        worker.start();
    }

    /** An exception after a cancel is only the job's way of stopping. An error is never that. */
    private void work(Progress.Job job, Progress progress) {
        try {
            job.run(progress);
        } catch (Exception e) {
            if (!progress.isCancelled()) {
                tasks.latest(Thread.currentThread(), () -> failures.report(e));
            }
        } catch (Error e) {
            tasks.latest(Thread.currentThread(), () -> failures.reportError(e));
        } finally {
            progress.done();
        }
    }
}
