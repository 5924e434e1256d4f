# Java serialization: stored data names these classes, and the JDK finds their members by name.
-keep class dev.firn.Serial*, dev.firn.internal.**.Proxy*, !dev.firn.internal.serial.*, dev.firn.internal.**.Serial* {
    static final long serialVersionUID;
    !transient !static <fields>;
    private void writeObject(java.io.ObjectOutputStream);
    private void readObject(java.io.ObjectInputStream);
    private void readObjectNoData();
}
-keep class dev.firn.internal.FixedEntry {
    static final long serialVersionUID;
    !transient <fields>;
}
-keepclassmembers class dev.firn.internal.** {
    java.lang.Object writeReplace();
    java.lang.Object readResolve();
}
-keep,allowobfuscation class dev.firn.internal.**.Base* {
    <init>();
}

# Stored JSON may give these as type ids.
-keep synthetic class dev.firn.* extends dev.firn.internal.**.Base*

# Field updaters find these by name.
-keepclassmembers class dev.firn.internal.** {
    volatile <fields>;
}

# Kotlin's casts look for the marker. Colliding keys are sorted only if their class is seen to be Comparable to itself.
-keep interface kotlin.jvm.internal.markers.KMappedMarker
-keepattributes Signature

# Each is used only where it exists, or only by a compiler.
-dontwarn java.io.ObjectInputFilter*
-dontwarn java.util.random.RandomGenerator
-dontwarn com.esotericsoftware.kryo.DefaultSerializer
-dontwarn dev.firn.kryo.FirnKryo
-dontwarn com.google.gson.annotations.JsonAdapter
-dontwarn dev.firn.gson.FirnTypeAdapterFactory
-dontwarn com.fasterxml.jackson.annotation.JsonValue
-dontwarn com.google.errorprone.annotations.**
-dontwarn org.jspecify.annotations.**
-dontwarn dev.firn.internal.serial.SizeFilter*
