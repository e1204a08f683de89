package dev.bezel.launcher.watch;

import dev.bezel.App;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One version of an app's classes. They come before those on the class path, where an older version may be, and they
 * are held in memory, so that a later build cannot mix itself in.
 */
final class AppLoader extends ClassLoader {
    private final Map<String, byte[]> classes;
    private final ResourceFolders resources;
    private final List<Path> folders;

    /** {@code root} is the folder in which the packages of the sources or the classes start. */
    AppLoader(Map<String, byte[]> classes, ResourceFolders resources, Path root) {
        super(AppLoader.class.getClassLoader());
        this.classes = classes;
        this.resources = resources;
        this.folders = resources.around(root);
        LoopGuard.class.getModule().addExports(LoopGuard.class.getPackageName(), getUnnamedModule());
    }

    /** Returns the names of the classes that can be run as an app. */
    List<String> apps() {
        return classes.keySet().stream().filter(this::isApp).sorted().toList();
    }

    App create(String name) throws ReflectiveOperationException {
        Constructor<? extends App> constructor =
                loadClass(name).asSubclass(App.class).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] code = classes.get(name);
        if (code == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            byte[] guarded = LoopGuard.addTo(code);
            return defineClass(name, guarded, 0, guarded.length);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        Optional<Path> file = resources.find(folders, name);
        if (file.isEmpty()) {
            return resources.wasEverFound(name) ? null : super.getResource(name);
        }
        try {
            return file.get().toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isApp(String name) {
        try {
            Class<?> type = loadClass(name);
            return App.class.isAssignableFrom(type)
                    && !Modifier.isAbstract(type.getModifiers())
                    && !type.isAnonymousClass();
        } catch (ClassNotFoundException | NoClassDefFoundError needsAnotherLibrary) {
            return false;
        }
    }
}
