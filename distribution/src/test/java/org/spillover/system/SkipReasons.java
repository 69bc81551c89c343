package org.spillover.system;

import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestWatcher;
import org.opentest4j.TestAbortedException;

/** Prints why a test was skipped, since Maven only counts them. JUnit finds it by itself, for every test here. */
public final class SkipReasons implements TestWatcher, LifecycleMethodExecutionExceptionHandler {

    @Override
    public void testAborted(ExtensionContext test, Throwable why) {
        say(test, String.valueOf(why.getMessage()));
    }

    @Override
    public void testDisabled(ExtensionContext test, Optional<String> why) {
        say(test, why.orElse("it is turned off"));
    }

    @Override
    public void handleBeforeAllMethodExecutionException(ExtensionContext tests, Throwable thrown) throws Throwable {
        if (thrown instanceof TestAbortedException) {
            testAborted(tests, thrown);
        }
        throw thrown;
    }

    private static void say(ExtensionContext test, String why) {
        String name = test.getRequiredTestClass().getSimpleName()
                + test.getTestMethod().map(method -> "." + method.getName()).orElse("");
        System.out.println("Skipped " + name + ": " + why.replace("Assumption failed: ", ""));
    }
}
