package demo;

import java.io.File;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.apache.tools.ant.*;
import org.apache.tools.ant.taskdefs.Javac;
import org.apache.tools.ant.taskdefs.MacroDef;
import org.apache.tools.ant.taskdefs.MacroInstance;
import org.apache.tools.ant.taskdefs.compilers.CompilerAdapter;
import org.apache.tools.ant.taskdefs.condition.Condition;
import org.apache.tools.ant.types.*;
import org.apache.tools.ant.types.selectors.BaseExtendSelector;
import org.apache.tools.ant.util.FileNameMapper;

public class Demo {
    public static class Say extends Task {
        private String text = "", property;
        private int level = Project.MSG_INFO;
        public void setText(String value) { text += value; }
        public void addText(String value) { text += getProject().replaceProperties(value.trim()); }
        public void setLevel(int value) { level = value; }
        public void setProperty(String value) { property = value; }
        public void setRefid(Reference value) { text += value.getReferencedObject(); }
        public void addConfigured(ResourceCollection value) { for (Resource each : value) text += " " + each.getName(); }
        public void execute() {
            if (property == null) log(text, level);
            else getProject().setNewProperty(property, text);
        }
    }

    /** Not a Task: Ant adapts it. */
    public static class Print {
        private Project project;
        public void setProject(Project value) { project = value; }
        public void execute() {
            System.out.println("to out, in " + project.getName());
            System.err.println("to err");
            project.log("no label");
            System.out.print("no line end");
        }
    }

    public static class Count extends Task {
        private static int count;
        public void execute() { log("count " + ++count + " in " + getOwningTarget().getName()); }
    }

    public static class Break extends Task {
        private String how = "";
        public void setHow(String value) { how = value; }
        public void execute() {
            getProject().setProperty("broken", how);
            if (how.equals("status")) throw new ExitStatusException("with a status", 7);
            if (how.equals("crash")) throw new IllegalStateException("crashed");
            throw new BuildException("broke\nin two lines");
        }
    }

    public static class Make extends Task {
        public void execute() {
            Project project = getProject();
            project.addReference("made.path", new Path(project, "in/a.txt:in/$b.jar"));
            FileSet set = new FileSet();
            set.setProject(project);
            set.setDir(project.resolveFile("in"));
            set.setIncludes("*.txt");
            set.setExcludes("bb*");
            project.addReference("made.set", set);
            project.addReference("made.live", new StringBuilder("live"));
            project.<Path>getReference("grown").setLocation(project.resolveFile("added"));
            project.addTaskDefinition("made-say", Say.class);
            project.setProperty("replaced", "new");
        }
    }

    public static class Append extends Task {
        public void execute() { log(getProject().<StringBuilder>getReference("made.live").append("!").toString()); }
    }

    public static class Times extends Task implements TaskContainer {
        private final List<Task> tasks = new ArrayList<>();
        private boolean catching, enhancing;
        public void setCatch(boolean value) { catching = value; }
        public void setEnhance(boolean value) { enhancing = value; }
        public void addTask(Task task) {
            if (enhancing) task.getRuntimeConfigurableWrapper().setAttribute("message", "enhanced");
            tasks.add(task);
        }
        public void execute() {
            for (int turn = 1; turn <= 2; turn++) {
                getProject().setProperty("turn", "" + turn);
                try {
                    tasks.forEach(Task::perform);
                } catch (BuildException failure) {
                    if (!catching) throw failure;
                    log("caught " + failure);
                }
            }
            log("inner is " + getProject().getProperty("inner"));
        }
    }

    /** Runs copies of its nested tasks, as loops do. */
    public static class Each extends Task {
        private final MacroDef macro = new MacroDef();
        public Object createSequential() { return macro.createSequential(); }
        public void execute() {
            macro.setProject(getProject());
            MacroDef.Attribute item = new MacroDef.Attribute();
            item.setName("item");
            macro.addConfiguredAttribute(item);
            for (String value : new String[] {"x", "y"}) {
                MacroInstance call = new MacroInstance();
                call.bindToOwner(this);
                call.setMacroDef(macro);
                call.setDynamicAttribute("item", value);
                call.execute();
            }
        }
    }

    public static class Run extends Task {
        public void execute() { getProject().executeTarget("-called"); }
    }

    public static class Compiler implements CompilerAdapter {
        private Javac javac;
        public void setJavac(Javac task) { javac = task; }
        public boolean execute() {
            javac.log("not compiling " + javac.getFileList()[0].getName());
            return true;
        }
    }

    public static class Even implements Condition {
        private int value;
        public void setValue(int number) { value = number; }
        public boolean eval() { return value % 2 == 0; }
    }

    public static class Short extends BaseExtendSelector {
        public boolean isSelected(File dir, String name, File file) { return name.length() <= 5; }
    }

    public static class Upper implements FileNameMapper {
        public void setFrom(String from) {}
        public void setTo(String to) {}
        public String[] mapFileName(String name) { return new String[] {name.toUpperCase()}; }
    }

    public static class Shout extends FilterReader {
        public Shout(Reader in) { super(in); }
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            for (int at = offset; at < offset + count; at++) buffer[at] = Character.toUpperCase(buffer[at]);
            return count;
        }
    }
}
